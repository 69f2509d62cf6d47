/** What `import program from "#assembly/…"` gives: a file of this folder, as the build compiles it. */
declare const program: Uint8Array;
export default program;
