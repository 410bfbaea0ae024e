/** The build puts in the release's digest, and that of each of its files by its path. */
declare const RELEASE: { version: string; digests: Record<string, string> };
