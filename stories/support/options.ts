export const cityOptions = ['Accra', 'Berlin', 'Cairo', 'Lima', 'Montréal', 'Osaka', 'São Paulo']
  .map((city) => `<u-option>${city}</u-option>`)
  .join('');
