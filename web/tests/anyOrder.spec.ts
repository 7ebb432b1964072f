/**
 * Random actions, of which many overtake the one before. Whatever they are, the groups on the screen
 * either belong to the settings on the screen or are marked as older, and their figures are their own.
 */
import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { drawing, type Teacher, test } from "./teacher.ts";

// `make bench-page` takes more.
const SEQUENCES = Number(process.env.SEQUENCES ?? 3);
const ACTIONS = 30;

const sexOf = (name: string) => "FFM"[Number(name.slice(1)) % 3];

function list(members: number[]) {
  return ["name,sex", ...members.map((each) => `P${each},${sexOf(`P${each}`)}`)].join("\n");
}

/** All that is read of the screen, at one moment. */
function look(page: Page) {
  return page.evaluate(() => {
    const all = (selector: string, from: ParentNode = document) => [
      ...from.querySelectorAll(selector),
    ];
    const texts = (selector: string, from?: ParentNode) =>
      all(selector, from).map((each) => each.textContent);
    const value = (words: string) =>
      (all("label").find((each) => each.textContent === words) as HTMLLabelElement)
        ?.control as HTMLInputElement;
    dispatchEvent(new Event("beforeprint"));
    const paper = texts("#printout").join();
    dispatchEvent(new Event("afterprint"));
    return {
      paper,
      settings: {
        size: Number(value("Group size").value),
        rounds: Number(value("Rounds").value),
        mirrors: value("sex").value === "mirror",
        rules: texts(".rules li span").filter((rule) => !rule.includes("locked")),
        list: texts(".source summary b"),
      },
      isBusy: all("[aria-busy=true]").length > 0,
      isOlder: texts(".age").join() !== "",
      isSearched: all(".verdict, .proved").length > 0,
      rounds: all(".rounds button").length || 1,
      broken: texts(".broken"),
      cards: all(".results .card").map((card) => ({
        names: texts(".member", card),
        makeUp: texts("dd", card),
      })),
    };
  });
}

type Screen = Awaited<ReturnType<typeof look>>;

function check({ settings, cards, ...screen }: Screen, hasLocked: boolean) {
  const members = cards.flatMap(({ names }) => names);
  const groupOf = (name = "") => cards.findIndex(({ names }) => names.includes(name));
  const broken = settings.rules.filter((rule) => {
    const [, one, not, other] = /^(P\d+) must (not )?be with (P\d+)$/.exec(rule) ?? [];
    return (
      groupOf(one) >= 0 && groupOf(other) >= 0 && (groupOf(one) === groupOf(other)) === Boolean(not)
    );
  });
  expect(screen.paper.includes("older groups"), "the mark on paper").toBe(screen.isOlder);
  expect(screen.isOlder && screen.isSearched, "a verdict on older groups").toBe(false);
  if (!screen.isOlder) {
    expect(screen.rounds).toBe(settings.rounds);
  }
  if (!screen.isOlder && !hasLocked) {
    expect(
      Math.abs(members.length / cards.length - settings.size),
      "the number of groups",
    ).toBeLessThanOrEqual(1);
  }
  if (screen.isSearched) {
    const sizes = cards.map(({ names }) => names.length);
    const hasBlocks = settings.rules.some((rule) => rule.includes("must be"));
    expect(broken).toEqual([]);
    expect(
      hasLocked || hasBlocks || Math.max(...sizes) - Math.min(...sizes) <= 1,
      "even sizes",
    ).toBe(true);
  }
  if (!screen.isBusy) {
    expect(screen.broken.length > 0, `the marks of ${broken}`).toBe(broken.length > 0);
    for (const { names, makeUp } of cards.filter((card) => card.names.length > 0)) {
      const counts = ["F", "M"].flatMap((sex) => {
        const count = names.filter((name) => sexOf(name) === sex).length;
        return count === 0 ? [] : `${sex}\u00a0×${count}`;
      });
      expect(makeUp.flatMap((text) => text.split(", ")).sort()).toEqual(
        settings.mirrors ? counts : [],
      );
    }
  }
}

/** Each takes one step that Undo takes back, or returns false if it cannot. */
function actions(teacher: Teacher, below: (bound: number) => number) {
  const { page } = teacher;
  const any = <T>(items: T[]) => items[below(items.length)] as T;
  const other = (now: number, ...values: number[]) =>
    `${any(values.filter((each) => each !== now))}`;
  const clickAny = async (selector: string) => {
    const found = await page.locator(selector).all();
    return (
      found.length > 0 &&
      (await any(found)
        .click()
        .then(() => true))
    );
  };
  // What is found must not be redrawn before it is clicked.
  const atRest = (action: () => Promise<boolean>) => async () => {
    await page.locator("[aria-busy=false]").waitFor();
    return action();
  };
  return {
    size: ({ settings }: Screen) => teacher.type("Group size", other(settings.size, 2, 3, 4, 6)),
    rounds: ({ settings }: Screen) => teacher.type("Rounds", settings.rounds > 1 ? "1" : "2"),
    mirror: ({ settings }: Screen) => teacher.choose("sex", settings.mirrors ? "ignore" : "mirror"),
    pair: () => teacher.pair(`P${2 + below(2)}`, any(["apart", "together"]), `P${4 + below(2)}`),
    removeARule: () => clickAny(".rules li button"),
    regroup: () => teacher.press(/^Regroup/),
    lock: atRest(() => clickAny(".card .title button")),
    move: atRest(async () => (await clickAny("button.member")) && clickAny(".card .primary")),
    update: async () => {
      const name = `list ${below(1e6)}.csv`;
      const members = [...Array(14).keys()].filter((each) => each < 10 || below(2) === 0);
      await teacher.update(teacher.write(name, list([...members, 14, 15])));
      await page.locator(".source summary", { hasText: name }).waitFor();
    },
  };
}

for (let seed = 1; seed <= SEQUENCES; seed++) {
  test(`sequence ${seed}`, async ({ teacher, page }) => {
    const below = drawing(1000 * seed);
    await teacher.open(teacher.write("list.csv", list([...Array(12).keys()])));
    const steps = Object.entries(actions(teacher, below));
    const past: Screen["settings"][] = [];
    let hasLocked = false;
    let screen = await look(page);
    for (let count = 0; count < ACTIONS; count++) {
      const [name, action] = steps[below(steps.length + 3)] ?? [below(3) ? "undo" : "save"];
      teacher.waits = below(2) === 0;
      hasLocked ||= name === "lock";
      await test.step(name, async () => {
        if (action && (await action(screen)) !== false) {
          past.push(screen.settings);
        } else if (name === "undo" && past.length > 0) {
          await teacher.press("Undo");
          expect((await look(page)).settings).toEqual(past.pop());
        } else if (name === "save") {
          teacher.waits = true;
          await teacher.settled();
          const { isOlder, cards } = await look(page);
          const { groups } = JSON.parse(
            readFileSync(await teacher.download("Save my work"), "utf8"),
          );
          expect(groups.areOlder).toBe(isOlder);
          expect(cards.map(({ names }) => names.length)).toEqual(
            groups.names.map(
              (_: string, group: number) =>
                groups.rounds[0].filter((own: number) => own === group).length,
            ),
          );
        }
        await teacher.settled();
        screen = await look(page);
        check(screen, hasLocked);
      });
    }
  });
}
