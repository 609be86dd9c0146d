// Judges a change: sets aside the findings that its base already had.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { alwaysCounts, placesInBase } from "../audit/base.ts";
import { examineGit, examineImage } from "../lookup/examine.ts";
import { groupBy } from "../model/collections.ts";
import { type Finding, placeKey } from "../model/finding.ts";
import { pathFrom, withFolders } from "../model/paths.ts";
import type { Check, Scan } from "../model/plan.ts";
import { isGit, isImage, type Reference } from "../model/reference.ts";
import { diskSource } from "../source/disk.ts";
import type { BaseCommit } from "./base.ts";
import { scanIn } from "./scan.ts";
import type { Session } from "./session.ts";

export async function judgeChange(
  session: Session,
  { name, commit, top }: BaseCommit,
  scan: Scan,
  findings: Finding[],
): Promise<{ added: Finding[]; base: Check["base"] }> {
  // With FILE arguments too, both trees count whole, or a copy would pass for the original that it left behind.
  const whole = { ...session, paths: [], emit() {} };
  const [now, before] = await Promise.all([
    // A commit cannot be searched through, so for this comparison neither is the disk.
    scanIn(whole, { source: { ...diskSource(session.root, session.env), everyFile: undefined } }),
    scanIn(whole, { source: commit.source(pathFrom(top, session.root)) }),
  ]);
  const isInSubmodule = ({ path }: Finding | Reference): boolean =>
    withFolders(pathFrom(top, join(session.root, path))).some(
      (folder) => commit.isSubmodule(folder) && existsSync(join(top, folder, ".git")),
    );
  const old = placesInBase(scan, { ...now, references: now.references.filter((each) => !isInSubmodule(each)) }, before);
  const references = groupBy(scan.references, placeKey);

  async function isExisting(finding: Finding): Promise<boolean> {
    if (!old.has(placeKey(finding)) && !isInSubmodule(finding)) return false;
    if (finding.rule !== "unresolved") return !alwaysCounts(finding);
    const [reference, other] = references.get(placeKey(finding)) ?? [];
    return reference !== undefined && !other && isDangling(session, reference);
  }
  const verdicts = await Promise.all(findings.map(isExisting));
  return {
    added: findings.filter((_, n) => !verdicts[n]),
    base: { name, findings: findings.filter((_, n) => verdicts[n]) },
  };
}

/** A floating reference to what surely is not there is an old fault, where a failed look-up is a gap in the check. */
async function isDangling({ resolver }: Session, reference: Reference): Promise<boolean> {
  if (reference.state.kind !== "floating") return false;
  if (isGit(reference)) return (await examineGit(reference, resolver)).kind === "missing";
  return isImage(reference) && (await examineImage(reference, resolver)).kind === "missing";
}
