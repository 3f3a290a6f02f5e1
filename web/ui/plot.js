// The parts of Observable Plot that are used. Naming them lets the bundler drop the rest.

export { areaY, axisY, dot, line, plot, ruleX, ruleY, text } from "@observablehq/plot";
