/** The build puts in the release's digest, and the path of each of its files. */
declare const RELEASE: { version: string; paths: string[] };
