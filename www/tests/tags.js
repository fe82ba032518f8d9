// The `@full` tag. `cargo xtask test` skips the tests that have it, and `cargo xtask test --full` runs them.

/** The options for a test that needs the installed package, or is very slow. */
export const FULL_ONLY = { tag: "@full" };

/** Returns the options for a test that is repeated on several screens or seeds. All but the first are `@full`. */
export const fullOnlyAfterFirst = (index) => (index === 0 ? {} : FULL_ONLY);
