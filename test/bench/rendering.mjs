import * as contenders from './contenders.mjs';
import { compare, race, reportCost, reportSpeed } from './measure.mjs';

const { CALLS, I18NEXT_CALLS, rowsFor, tableOf } = contenders;

/** Their time is mostly that of Polyglot and accounting, which the baseline calls too. */
const WITHOUT_FLOOR = ['t with a name', 'N'];

export async function benchmarkCore() {
  const [ours, baseline] = [await contenders.core(), contenders.baseline()];
  const both = (calls) => ({
    ours: ours.compile(tableOf(calls)),
    baseline: baseline.compile(tableOf(calls)),
  });
  const calls = Object.values(CALLS);
  const byHand = contenders.i18nextByHand().compile(tableOf(I18NEXT_CALLS));

  console.log('A table of 200 rows: times as fast as the baseline');
  const page = await compare({ ...both(calls), byHand }, 400, {
    floor: contenders.floor().compile(tableOf(calls)),
  });
  reportSpeed('the page, six calls a row', page.ours, page.baseline);
  reportSpeed('(constant helpers, the floor)', page.floor, page.baseline);
  reportSpeed('(i18next and Intl, wired by hand)', page.byHand, page.baseline);
  for (const [name, call] of Object.entries(CALLS)) {
    const alone = await compare(both([call]), 1000);
    reportSpeed(
      `${name}, alone`,
      alone.ours,
      alone.baseline,
      WITHOUT_FLOOR.includes(name) ? undefined : 1 / 1.1,
    );
  }

  const [plain, zoned] = [CALLS.D, "{{D 'date' date timeZone='Asia/Tokyo'}}"].map((call) =>
    ours.compile(tableOf([call])),
  );
  const dates = await race({ plain, zoned }, { rounds: 400, prepare: rowsFor });
  reportCost('D with a timeZone, beside none', dates.zoned, dates.plain);
}
