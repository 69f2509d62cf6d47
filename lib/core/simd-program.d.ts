/** What `import program from "#simd/…"` gives: a file of a method's simd/, as the build compiles it. */
declare const program: Uint8Array;
export default program;
