/** From the bundler: the files of this version, and the script that its index.html names. */
declare const OFFLINE: { version: string; entry: string; files: string[] };
