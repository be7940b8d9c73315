// An estate of 40 items, and what four heirs might make of it.

export const HEIRS = ['Ana', 'Ben', 'Cleo', 'Dev'];

/** Name, appraisal, and the heirs (by initial) to whom it means more than that. */
const ITEMS = [
  ['Lake cottage', 84000, 'AC'],
  ['Savings', 46000, ''],
  ['Orchard', 22000, 'BD'],
  ['Volvo estate', 9500, 'B'],
  ['Upright piano', 6800, 'AC'],
  ['Sailing dinghy', 4200, 'D'],
  ['Mum’s engagement ring', 3900, 'C'],
  ['Wine cellar', 3400, 'BD'],
  ['Grandfather clock', 2800, 'A'],
  ['Harbour painting', 2600, 'CD'],
  ['Oak dining table', 1900, 'B'],
  ['Record collection', 1500, 'AD'],
  ['Persian rug', 1400, 'C'],
  ['Silver cutlery', 1200, 'A'],
  ['Dad’s watch', 1150, 'BD'],
  ['Workshop tools', 1100, 'B'],
  ['Leica camera', 950, 'C'],
  ['Writing desk', 900, 'A'],
  ['Cello', 880, 'D'],
  ['Pearl necklace', 850, 'A'],
  ['Library', 800, 'CD'],
  ['Tandem', 700, 'B'],
  ['Wedding china', 650, 'C'],
  ['Stamp albums', 600, 'D'],
  ['Telescope', 550, 'B'],
  ['Linen chest', 480, 'A'],
  ['Rocking chair', 420, 'AC'],
  ['Copper pans', 380, 'D'],
  ['Sewing machine', 340, 'C'],
  ['Garden bench', 300, 'B'],
  ['Chess set', 260, 'D'],
  ['Hall mirror', 240, 'A'],
  ['Fishing rods', 220, 'B'],
  ['Patchwork quilt', 200, 'AC'],
  ['Barometer', 160, 'D'],
  ['Train set', 150, 'BD'],
  ['Christmas ornaments', 90, 'C'],
  ['Recipe book', 40, 'AB'],
  ['Photo albums', 30, 'ACD'],
  ['Broken lawnmower', 10, ''],
];

const USEFUL_IN_PART = {
  'Lake cottage': 'ABC',
  Savings: 'ABCD',
  Orchard: 'BD',
  'Wine cellar': 'ABD',
  Library: 'CD',
};

export const ESTATE = ITEMS.map(([name, appraisal]) => ({ name, appraisal, money: name === 'Savings' }));

export function valuesOf(heir) {
  const keenness = 1.3 + HEIRS.indexOf(heir) / 20;
  return ITEMS.map(([name, appraisal, keen]) => {
    const factor = name === 'Savings' ? 1 : keen.includes(heir[0]) ? keenness : 0.8;
    const value = name === 'Broken lawnmower' ? 0 : Math.round((appraisal * factor) / 10) * 10;
    return { value, divisible: USEFUL_IN_PART[name]?.includes(heir[0]) ?? false };
  });
}
