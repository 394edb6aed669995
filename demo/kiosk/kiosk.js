const COUNTDOWN_SECONDS = 10;

const space = document.querySelector('screen-space');
const usualTimeout = space.getAttribute('idle-timeout');
/** For the Done button: the shortest of timeouts is a reset on request. */
const AT_ONCE = '1ms';

space.addEventListener('screen-idle', (event) => {
  space.setAttribute('idle-timeout', usualTimeout);
  if (space.current.matches('.step')) event.waitUntil(space.ask('still-there'));
});

space.onWake('still-there', (prompt) => {
  const countdown = prompt.querySelector('.countdown');
  let left = COUNTDOWN_SECONDS;
  countdown.textContent = left;
  const ticks = setInterval(() => {
    left--;
    countdown.textContent = left;
    if (!left) prompt.answer(true);
  }, 1000);
  prompt.closeOnSleep(() => clearInterval(ticks));
  prompt.querySelector('#start-over').onclick = () => prompt.answer(true);
});

// The fields hold all that is known of the visitor, so the reset leaves nothing in this script.
space.onWake('thanks', (thanks) => {
  for (const line of thanks.querySelectorAll('[data-answer]')) {
    const field = space.querySelector(`[name=${line.dataset.answer}]`);
    line.textContent = new FormData(field.form).get(field.name);
  }
  thanks.querySelector('#finish').onclick = () => space.setAttribute('idle-timeout', AT_ONCE);
});
