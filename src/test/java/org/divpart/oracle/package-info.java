/**
 * Draws small requests with every option at random, and checks each answer against every possible
 * grouping. It is written from docs/rosters.md, sees only the public API, and shares no code with
 * the engine.
 */
package org.divpart.oracle;
