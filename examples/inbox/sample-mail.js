/* exported sampleMail */

/** The mailbox is filled with these, over and over. `{n}` becomes a number. */
const sampleMail = [
  {
    name: 'Allotment society',
    label: 'Garden',
    subject: 'Seed swap on Saturday',
    text: `Hello all,

The spring seed swap is this Saturday from ten, in the big shed. Bring whatever you saved last year, labelled with its name and the month that you picked it.

We have plenty of runner beans and far too many courgettes. Sweet peas, leeks and anything for shade would be very welcome.

The plan of the tables is attached. Tea is free, and cake is by donation.`,
    attachment: 'Table plan.pdf',
  },
  {
    name: 'Night trains',
    label: 'Travel',
    subject: 'Your tickets to Vienna',
    text: `You are in coach 7, berths 31 and 32. The train leaves platform 4 at 19:28 and arrives at 09:17.

Breakfast is brought to your compartment an hour before arrival. To change your choice, use this link:

https://trains.example/bookings/7f3c9a1e54b24d0c8e6a2b917d5f40c3/passengers/breakfast?language=en&source=confirmation`,
    attachment: 'Tickets.pdf',
  },
  {
    name: 'Build server',
    label: 'Work',
    subject: 'Release {n} is ready to publish',
    text: `All checks passed on the three platforms, in 14 minutes.

The installer is 2% smaller than the last one. Nothing will be published until someone approves it.`,
  },
  {
    name: 'City library',
    subject: 'Two books are due on Friday',
    text: `“The Secret Garden” and “A Room with a View” are due back on Friday.

Nobody is waiting for either, so you can renew them online or at any branch.`,
  },
  {
    name: 'Corner bakery',
    label: 'Receipts',
    subject: 'Receipt for order {n}',
    text: `Thank you for your order.

1 large sourdough, £4.20
4 cardamom buns, £9.60

It will be at the counter from eight tomorrow.`,
    attachment: 'Receipt.pdf',
  },
  {
    name: 'Harbour choir',
    subject: 'Rehearsal moves to seven',
    text: `The hall has a booking after ours this week, so we start an hour earlier.

Please look at bars 40 to 72 beforehand. Altos, the entry that we all missed is on the second beat.`,
  },
  {
    name: 'Weather alerts',
    label: 'Garden',
    subject: 'Frost tonight, down to −3 °C',
    text: `A clear, still night will bring a ground frost from about two until eight.

Cover seedlings before dark, and leave the greenhouse shut.`,
  },
  {
    name: 'Design team',
    label: 'Work',
    subject: 'Notes from the review',
    text: `We agreed to keep the search field in the header, and to drop the second toolbar.

Still open: the wording of the empty screens, and whether filters should be remembered. The sketches are attached.`,
    attachment: 'Sketches.png',
  },
  {
    name: 'Bike workshop',
    label: 'Receipts',
    subject: 'Your bike is ready to collect',
    text: `We fitted a new chain and brake pads, and trued the back wheel. It comes to £58.

The front tyre has a few hundred miles left in it. We are open until six.`,
  },
  {
    name: 'Mountain huts',
    label: 'Travel',
    subject: 'Booking {n} is confirmed',
    text: `Two beds with supper, for one night.

The path from the valley takes about four hours. Bring a sheet sleeping bag and cash, as there is no signal at the hut.`,
    attachment: 'Route map.pdf',
  },
  {
    name: 'Film club',
    subject: 'This month: silent comedies',
    text: `Three short films with a live piano, on the last Thursday of the month.

Doors open at seven. Members may bring one guest.`,
  },
  {
    name: 'Green energy',
    label: 'Receipts',
    subject: 'Your statement is ready',
    text: `You used 212 kWh last month, which is 9% less than a year ago.

Your account is £31 in credit, so the monthly payment stays as it is.`,
    attachment: 'Statement.pdf',
  },
  {
    name: 'Help desk',
    label: 'Work',
    subject: 'Request {n} has been solved',
    text: `The printer on the second floor works again. A label had wrapped itself around the roller.

If it stops again, reply to this message.`,
  },
  {
    name: 'Seed shop',
    label: 'Garden',
    subject: 'Order {n} is on its way',
    text: `Your broad beans, chard and two kinds of tomato left us this morning.

The garlic is not ready to lift yet, and will follow at no extra cost.`,
  },
  {
    name: 'Swimming pool',
    subject: 'Early lanes are back',
    text: `From Monday the pool opens at half past six on weekdays.

The sauna stays closed for two more weeks while its benches are replaced.`,
  },
  {
    name: 'Island ferries',
    label: 'Travel',
    subject: 'The winter timetable',
    text: `The last boat back now leaves at 16:40, and there is none on Sundays.

Bicycles still travel free, but please book them a day ahead.`,
    attachment: 'Timetable.pdf',
  },
  {
    name: 'Repair café',
    subject: 'Can you help on Sunday?',
    text: `We have a dozen lamps, two toasters and a sewing machine waiting, and only three pairs of hands.

Even an hour would help. Tools and soup are provided.`,
  },
];
