export declare const isCommit: (text: string) => boolean;
export declare const isShortCommit: (text: string) => boolean;
export declare const isDigest: (text: string) => boolean;
export declare const isIntegrity: (text: string) => boolean;
export declare const isTag: (text: string) => boolean;
export declare const isDate: (text: string) => boolean;
/** What can stand in a header as a token. */
export declare const TOKEN_SHAPE: RegExp;
/** A git ref that means the same in a plain YAML value, in quotes and in a comment. */
export declare const isRef: (text: string) => boolean;
/** A path on a forge, such as `acme/tool`, that cannot climb out of a URL. */
export declare const isRepositoryPath: (path: string) => boolean;
export declare const withoutScheme: (url: string) => string;
export declare const isLoopback: (hostname: string) => boolean;
/** Whether a URL is safe from eavesdroppers: HTTPS, or plain HTTP on this machine. */
export declare const isSecure: (url: URL) => boolean;
/** An image as its registry knows it: `node` is `library/node` on `docker.io`. */
export interface Image {
    registry: string;
    repository: string;
}
export interface ImageName {
    image: Image;
    /** As written, without tag and digest. */
    name: string;
    tag?: string;
    digest?: string;
}
/** Reads `[host[:port]/]path[:tag][@digest]`. */
export declare function parseImage(text: string): ImageName | undefined;
export declare const imageKey: ({ registry, repository }: Image) => string;
/** Enough of a commit id or digest to recognise it in a message. */
export declare const shortPin: (pin: string) => string;
