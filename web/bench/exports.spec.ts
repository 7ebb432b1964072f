/** Opens every sample of a real program's export. Each gives the jar's file, or a message that is no crash. */
import { readdirSync } from "node:fs";
import { expect } from "@playwright/test";
import { ROOT, test } from "../tests/teacher.ts";

const EXPORTS = `${ROOT}/src/test/resources/exports`;

for (const name of readdirSync(EXPORTS)) {
  test(name, async ({ teacher, page }) => {
    await teacher.open(`${EXPORTS}/${name}`);
    const [problem] = await page.getByRole("alert").allTextContents();
    if (problem) {
      console.log(`${name}: ${problem}`);
      expect(problem).not.toContain("a fault in divpart");
    } else {
      await teacher.expectTheSameFromTheJar();
    }
  });
}
