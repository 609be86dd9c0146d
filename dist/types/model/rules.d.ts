export declare const LEVELS: readonly ["error", "warning", "note"];
export type Level = (typeof LEVELS)[number];
export interface RuleInfo {
    level: Level;
    /** Code scanning's scale, from 0.1 to 10. */
    severity: number;
    title: string;
    cause: string;
    fix: string;
}
export declare const RULES: {
    unpinned: RuleInfo;
    "latest-tag": RuleInfo;
    "lock-missing": RuleInfo;
    "tag-moved": RuleInfo;
    "tag-pileup": RuleInfo;
    "digest-gone": RuleInfo;
    unresolved: RuleInfo;
    "unreadable-file": RuleInfo;
    "tag-advanced": RuleInfo;
    "wrong-comment": RuleInfo;
    "tag-object": RuleInfo;
    "tagless-digest": RuleInfo;
    "branch-ref": RuleInfo;
    "ambiguous-ref": RuleInfo;
    renamed: RuleInfo;
    unpinnable: RuleInfo;
    "variable-kept": RuleInfo;
    "dynamic-ref": RuleInfo;
    "variable-renamed": RuleInfo;
    "too-new": RuleInfo;
    held: RuleInfo;
    "other-host": RuleInfo;
    "plugin-filter": RuleInfo;
    "template-unread": RuleInfo;
    "impostor-commit": RuleInfo;
    advisory: RuleInfo;
    archived: RuleInfo;
    "transitive-unpinned": RuleInfo;
};
export type Rule = keyof typeof RULES;
export declare const RULE_NAMES: ("advisory" | "ambiguous-ref" | "archived" | "branch-ref" | "digest-gone" | "dynamic-ref" | "held" | "impostor-commit" | "latest-tag" | "lock-missing" | "other-host" | "plugin-filter" | "renamed" | "tag-advanced" | "tag-moved" | "tag-object" | "tag-pileup" | "tagless-digest" | "template-unread" | "too-new" | "transitive-unpinned" | "unpinnable" | "unpinned" | "unreadable-file" | "unresolved" | "variable-kept" | "variable-renamed" | "wrong-comment")[];
