/**
 * An `@supports` condition that first holds in the oldest supported browsers: the three parts came
 * with Chrome's, Firefox's and Safari's. The script and suru.css must agree on which are too old.
 */
export const supportCondition =
  '(top:round(1px,1px)) and (content:""/"") and (color:light-dark(red,red))';
