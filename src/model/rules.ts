// The one table of rules, which feeds the text, SARIF, the config's schema and the docs.

export const LEVELS = ["error", "warning", "note"] as const;
export type Level = (typeof LEVELS)[number];

export interface RuleInfo {
  level: Level;
  /** Code scanning's scale, from 0.1 to 10. */
  severity: number;
  title: string;
  cause: string;
  fix: string;
}

const rule = (level: Level, severity: number, title: string, cause: string, fix: string): RuleInfo => ({
  level,
  severity,
  title,
  cause,
  fix,
});

export const RULES = {
  unpinned: rule(
    "error",
    7,
    "Floating reference",
    "A tag, branch or short SHA can be made to name other code, which the pipeline then runs with no change to this repository.",
    "Run `pinfold --write`.",
  ),
  "latest-tag": rule(
    "error",
    7,
    "Image with no version",
    "The image is `latest` or has no tag, so any new release replaces it.",
    "Name a version and run `pinfold --write`, or pin today's `latest` with `--pin-latest`.",
  ),
  "lock-missing": rule(
    "error",
    7,
    "Action missing from the lock file",
    "The workflow is listed in `.github/workflows/actions.lock`, which has no entry for this action. GitHub will refuse to run it.",
    "Run `gh actions-lock`.",
  ),
  "tag-moved": rule(
    "error",
    9.1,
    "Release was rewritten",
    "The comment's exact version now names another commit, and the pinned commit has no exact tag left; or a remote include no longer matches its `integrity`. `update` also reports a floating tag that moved to a lower version or to no release.",
    "Keep the pin, and find out why the release changed. If the new commit is sound, run `pinfold update --write --accept-moved`.",
  ),
  "tag-pileup": rule(
    "error",
    9.5,
    "Many releases on one commit",
    "The commit carries three or more exact versions of one family from two or more majors, as it does after an attacker re-tags a repository.",
    "Do not run the commit before you have read it. If it is sound, pass `--accept-moved`.",
  ),
  "digest-gone": rule(
    "error",
    5,
    "Digest is gone",
    "The registry no longer has the pinned digest, so the pull will fail.",
    "Run `pinfold update --write`.",
  ),
  unresolved: rule(
    "error",
    5,
    "Look-up failed",
    "The ref does not exist, access was refused, or the service gave no usable answer. The reference was not checked.",
    "Follow the message: correct the name, pass a token, or try again.",
  ),
  "unreadable-file": rule(
    "error",
    5,
    "File cannot be read",
    "The file has a syntax error, cannot be opened, is over 5 MB or is nested over 200 deep. Its references were not checked.",
    "Repair the file, or leave it out with `--exclude`.",
  ),
  "unreadable-repository": rule(
    "error",
    5,
    "Repository cannot be read",
    "A repository of `--org` or `--repo` is not there, is refused, is too large or damaged, or has a broken config; or its owner cannot be listed, or its shard is missing. Its references were not checked.",
    "Follow the message: correct the name, pass a token, or try again.",
  ),
  "tag-advanced": rule(
    "warning",
    2,
    "Tag has moved on",
    "A floating tag, a branch or an image tag now names something newer than the pin. This is routine.",
    "Run `pinfold update --write`.",
  ),
  "wrong-comment": rule(
    "warning",
    3,
    "Comment does not match the pin",
    "The commit is another release than the comment says, or the comment names no ref.",
    "Run `pinfold update --write`, which corrects the comment where the commit is a release, or correct it yourself.",
  ),
  "tag-object": rule(
    "warning",
    2,
    "Pin is a tag object",
    "The pin is an annotated tag's own id, not the id of its commit. It stops working if the tag is replaced.",
    "Run `pinfold --write`, which puts the commit in its place.",
  ),
  "tagless-digest": rule(
    "warning",
    4,
    "Digest with no tag",
    "The repository uses Dependabot or Renovate, which move a digest with no tag beside it to `latest`.",
    "Run `pinfold --write`, or write the image as `name:tag@digest`.",
  ),
  "branch-ref": rule(
    "warning",
    3,
    "Reference to a branch",
    "The ref is a branch, so its pin is a commit that need not be a release, and soon falls behind.",
    "Use a release tag if the project has one.",
  ),
  "ambiguous-ref": rule(
    "warning",
    4,
    "Ref has two meanings",
    "A tag and a branch of this name point to different commits, and pinfold takes the tag. Or a GitLab component's `1` or `1.2` is also a tag or branch, which GitLab uses outside its catalog, and pinfold takes the highest matching release.",
    "Check that this is what you meant.",
  ),
  renamed: rule(
    "warning",
    5,
    "Repository was renamed",
    "The name is a redirect, which ends when someone else takes the old name.",
    "Write the new name.",
  ),
  unpinnable: rule(
    "warning",
    4,
    "Reference cannot be pinned",
    "The reference has no pinned form, or a pin would break the pipeline.",
    "Follow the advice in the message, or mark the line with `# pinfold:ignore`.",
  ),
  "pin-repeated": rule(
    "warning",
    3,
    "Input repeats the old pin",
    "The job passes the old commit or digest as an input or variable too, and an update does not change that.",
    "Change the input to the new pin.",
  ),
  "variable-kept": rule(
    "warning",
    4,
    "GitLab variable left as it is",
    "The variable names an image or its version, but changing it could break something that reads it.",
    "Pin the image where it is used, or review the readers and pass `--pin-variables all`.",
  ),
  "dynamic-ref": rule(
    "note",
    2,
    "Name is known only at run time",
    "The name reads a variable whose value the repository does not hold, or may be a build context.",
    "Write the name out, or give the variable a pinned value.",
  ),
  "built-here": rule(
    "note",
    0.1,
    "Image is built by this repository",
    "The repository builds an image of this name and tag. A pin would run an older, published one in place of the fresh build.",
    "Nothing, if the fresh build is meant. To run the published image, write its digest yourself.",
  ),
  "variable-renamed": rule(
    "note",
    0.1,
    "GitLab variable renamed",
    "A version variable now holds a digest, and is named for it.",
    "Rename it too in any CI/CD setting, schedule or trigger that overrides it.",
  ),
  "too-new": rule(
    "note",
    0.1,
    "Version is too new",
    "A higher version is younger than `--min-age`.",
    "Wait, or pass `--min-age 0`.",
  ),
  held: rule(
    "note",
    0.1,
    "Pin was held",
    "The new version would not work or is not known to be newer, a limit or requirement in the config holds the pin, or the ref that it stands for is not known.",
    "Follow the advice in the message.",
  ),
  "generated-file": rule(
    "note",
    0.1,
    "Generated file left as it is",
    "The file's first comment says that it is generated, so an edit would be lost, or would fail the generator's own check.",
    "Pin the reference in the generator, or name the file as an argument to edit it anyway.",
  ),
  unchecked: rule(
    "note",
    0.1,
    "Edit was made unchecked",
    "A check of the new commit or digest could not be made, because a service did not answer, or a snapshot or your own resolver lacks the fact.",
    "Check it yourself, or run again once the fact can be had.",
  ),
  "other-host": rule(
    "note",
    2,
    "Found on a second host",
    "The first host has no such repository, and the answer comes from the next. One name can mean different code on two hosts.",
    "Check that the runner uses this host. If the repository is a private one on the first, pass its token.",
  ),
  "plugin-filter": rule(
    "note",
    0.1,
    "Plugin filters may need the pin",
    "Woodpecker compares a plugin's whole name with a secret's image filter when the filter has a tag.",
    "On the server, write the filter without a tag.",
  ),
  "template-unread": rule(
    "note",
    0.1,
    "Component was pinned unread",
    "A GitLab component that uses `component.version` breaks at a commit, and this one's template could not be fetched to see.",
    "Read the template, or run it again with `--gitlab-token`.",
  ),
  "impostor-commit": rule(
    "error",
    9.5,
    "Commit is not from this repository",
    "No branch or tag of the repository contains the commit. Forges serve the commits of forks under the parent's name.",
    "Replace the pin with a release, and find out how it got here.",
  ),
  advisory: rule(
    "error",
    8,
    "Version has a published advisory",
    "GitHub's advisory database lists this version as vulnerable or malicious.",
    "Move to a fixed version with `pinfold update --latest --write`.",
  ),
  archived: rule(
    "warning",
    4,
    "Repository is archived",
    "It will get no more fixes.",
    "Move to a maintained replacement.",
  ),
  "details-unread": rule(
    "note",
    0.1,
    "Repository's details were not read",
    "The forge did not say whether the repository is archived or renamed. GitLab hides that from a job token.",
    "Pass a token that may read the API.",
  ),
  "reads-own-ref": rule(
    "note",
    0.1,
    "Action reads its own ref",
    "The action's metadata or scripts use the ref that it was called by, which for a pin is a commit id. That is often harmless, but a download or an image that is named after the ref will not be found.",
    "Run the pinned action once to see. If it fails, use an exact version and mark the line with `# pinfold:ignore`.",
  ),
  "transitive-unpinned": rule(
    "warning",
    5,
    "Dependency has a floating reference",
    "The action, workflow or component runs something that is not pinned, so its pin does not fix all the code that runs.",
    "Move to a release that pins its own references, or ask its maintainers for one.",
  ),
} satisfies Record<string, RuleInfo>;

export type Rule = keyof typeof RULES;

export const RULE_NAMES = Object.keys(RULES).filter((name): name is Rule => name in RULES);

const SIGNS_OF_ATTACK: Rule[] = ["tag-moved", "tag-pileup", "digest-gone", "impostor-commit", "advisory"];

export const isSignOfAttack = (rule: Rule): boolean => SIGNS_OF_ATTACK.includes(rule);
