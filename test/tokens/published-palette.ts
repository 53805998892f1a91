// Ubuntu's published tables, kept apart from the source so that a slip in either shows.
export const colorSet = {
  jet: '#111111',
  inkstone: '#3b3b3b',
  slate: '#5d5d5d',
  graphite: '#666666',
  ash: '#888888',
  silk: '#cdcdcd',
  porcelain: '#f7f7f7',
  blue: '#19b6ee',
  green: '#3eb34f',
  red: '#ed3146',
  orange: '#e95420',
  white: '#ffffff',
};

const table = `
  background                 white      jet
  background-text            jet        white
  background-secondary-text  slate      silk
  background-tertiary-text   ash        ash
  background-positive-text   green      green
  background-negative-text   red        red
  base                       silk       graphite
  base-text                  ash        ash
  foreground                 porcelain  inkstone
  foreground-text            jet        white
  raised                     white      white
  raised-text                slate      slate
  raised-secondary-text      silk       silk
  overlay                    white      inkstone
  overlay-text               slate      white
  overlay-secondary-text     silk       slate
  selection                  #19b6ee33  #19b6ee66
  selection-text             jet        white
  field                      white      jet
  field-text                 jet        white
  positive                   green      green
  positive-text              white      white
  negative                   red        red
  negative-text              white      white
  activity                   blue       blue
  activity-text              white      white
  focus                      blue       blue
  focus-text                 white      white`;

const rows = table
  .trim()
  .split('\n')
  .map((line) => line.trim().split(/ +/));
const column = (index) =>
  Object.fromEntries(rows.map((row) => [row[0], colorSet[row[index]] ?? row[index]]));

export const normalSets = { ambiance: column(1), 'suru-dark': column(2) };
