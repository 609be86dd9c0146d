import { type Syntax, type Value } from "./syntax.js";
export interface Instruction {
    /** In upper case, without any `ONBUILD`. */
    name: string;
    /** The `--name=value` words that come first. */
    flags: Value[];
    /** What follows them in a `FROM` or an `ARG`. */
    words: Value[];
}
export interface Dockerfile {
    /** The value of the `# syntax=` directive. */
    frontend?: Value;
    instructions: Instruction[];
}
/** Throws `Unreadable`. */
export declare const parseDockerfile: (text: string) => Syntax & Dockerfile;
