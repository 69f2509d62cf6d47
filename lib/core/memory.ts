/** What a laptop can hold in typed arrays. */
export const MOST_BYTES = 8e9;
/** What it can hold in objects and plain lists, which share JavaScript's much smaller heap. */
export const MOST_HEAP_BYTES = 2e9;
/** The objects of one state, without the numbers in its arrays. */
export const HEAP_BYTES_OF_FRAME = 1000;
/** The longest string in Node and Chrome. */
export const MOST_CHARACTERS = 2 ** 29 - 24;
