/** The most energy that a tonne of methane can give. */

/** GJ/t: 890.8 kJ/mol over 16.043 g/mol. */
export const METHANE_GROSS_CV = 55.5;

/** 58% of methane's net calorific value, which only a large combined cycle reaches. */
export const MOST_MWH_PER_TONNE = 8;
