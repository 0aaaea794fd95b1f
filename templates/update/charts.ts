/** The title of every chart that any release's templates drew. Add to it, and never take one out. */
const TITLES = ["Emissions and reductions", "Methane by month", "Methane flow without the project"];

/** An update draws the template's charts anew, or drops them. Any other chart is the user's. */
export const isTemplateChart = (title: string): boolean => TITLES.includes(title);
