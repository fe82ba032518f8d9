// `cargo xtask test` leaves out the tests that have this tag, and `cargo xtask test --full` runs them.

/** For a test that needs the installed package, or is very long. */
export const FULL_ONLY = { tag: "@full" };

/** For a test that is repeated on several screens or seeds. Only the first repetition runs every day. */
export const fullOnlyAfterFirst = (index) => (index === 0 ? {} : FULL_ONLY);
