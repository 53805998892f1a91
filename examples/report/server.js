// Stands in for a server, so that the example works from a file.

const teams = Array.from({ length: 5000 }, (_, index) => ({
  value: index + 1,
  text: `Team ${index + 1}`,
  subtitleText: ['Accra', 'Lima', 'Oslo', 'Seoul'][index % 4],
}));

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

window.server = {
  reports: [],

  async findTeams({ start, end, filterText }) {
    await pause(150);
    const sought = filterText.toLowerCase();
    const found = teams.filter(({ text, subtitleText }) =>
      `${text} ${subtitleText}`.toLowerCase().includes(sought),
    );
    return { items: found.slice(start, end), count: found.length };
  },

  /** Gives a message for each field that it refuses. */
  async send(data, onProgress) {
    for (let sent = 1; sent <= 5; sent++) {
      await pause(60);
      onProgress(sent / 5);
    }
    if (this.reports.some((report) => report.get('title') === data.get('title'))) {
      return { errors: { title: 'There is a report with this title already.' } };
    }
    return { number: this.reports.push(data) };
  },
};
