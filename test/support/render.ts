import Handlebars from 'handlebars';
import { createLocaleManager } from 'madlib-locale';

/** A manager of its own over these definitions, the first one current, that records its problems. */
export async function setUp(definitions, options, createManager = createLocaleManager) {
  const handlebars = Handlebars.create();
  const manager = createManager();
  const problems = [];
  const all = [definitions].flat();
  all.forEach((definition) => manager.addLocale(definition));
  const onProblem = (problem) => void problems.push(problem);
  await manager.initialize(handlebars, all[0].name, undefined, { onProblem, ...options });
  return {
    manager,
    handlebars,
    problems,
    codes: () => problems.map(({ code }) => code),
    render: (template, context, data) => handlebars.compile(template)(context, { data }),
  };
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

export const rejectionOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('The promise resolved.')),
    (error) => error,
  );

export const SEEDED = { seed: 47, numRuns: 500 };
