import { AxeBuilder } from '@axe-core/playwright';

/** All that a change of theme can break. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** What axe finds wrong with the page, or with the part `within` a selector. */
export async function violations(page, { within = '', onlyColours = false, onlySerious = false } = {}) {
  // The usual mode opens a blank page for every walk, for the sake of frames from other origins.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  if (within) axe.include(within);
  if (onlyColours) axe.withRules(COLOUR_RULES);
  return (await axe.analyze()).violations
    .filter(({ impact }) => !onlySerious || impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
