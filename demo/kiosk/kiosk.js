/** WCAG 2.2.1 asks for at least this long to answer. */
const COUNTDOWN_SECONDS = 20;

const space = document.querySelector('screen-space');
const steps = [...space.querySelectorAll('.step')];
const formOf = (step) => step.querySelector('form');
const usualTimeout = space.getAttribute('idle-timeout');
/** The shortest of timeouts is a reset on request. */
const AT_ONCE = '1ms';
const startOver = () => space.setAttribute('idle-timeout', AT_ONCE);

space.addEventListener('screen-idle', (event) => {
  const wasRequested = space.getAttribute('idle-timeout') === AT_ONCE;
  space.setAttribute('idle-timeout', usualTimeout);
  if (!space.current.matches('.step')) return;
  // The next visitor has been quicker than the reset.
  if (wasRequested) event.preventDefault();
  else event.waitUntil(space.ask('still-there'));
});

// Forward and a reload pass no Next button, but they come through here.
space.addEventListener('screen-open', (event) => {
  const index = steps.findIndex(({ name }) => name === event.name);
  const earlier = event.name === 'thanks' ? steps : steps.slice(0, Math.max(0, index));
  const missing = earlier.find((step) => !formOf(step).checkValidity());
  if (missing) event.redirect(missing.name);
});

// Whoever closes the first step has finished or given up.
steps[0].addEventListener('screen-dispose', () => {
  for (const step of steps) formOf(step).reset();
  if (space.current?.name === 'welcome') startOver();
});

space.onWake('still-there', (prompt) => {
  const countdown = prompt.querySelector('.countdown');
  countdown.textContent = COUNTDOWN_SECONDS;
  const ticks = setInterval(() => {
    countdown.textContent--;
    if (countdown.textContent === '0') prompt.answer(true);
  }, 1000);
  prompt.closeOnSleep(() => clearInterval(ticks));
  prompt.querySelector('#start-over').onclick = () => prompt.answer(true);
  prompt.onpointerdown = () => {
    countdown.textContent = COUNTDOWN_SECONDS;
  };
  prompt.onkeydown = ({ key }) => {
    countdown.textContent = COUNTDOWN_SECONDS;
    // Someone who types has answered, and is back in their field.
    if (/^\S$/u.test(key)) prompt.answer('here');
  };
});

// The fields hold all that is known of the visitor, so the reset leaves nothing in this script.
space.onWake('thanks', (thanks) => {
  for (const line of thanks.querySelectorAll('[data-answer]')) {
    const field = space.querySelector(`[name=${line.dataset.answer}]`);
    line.textContent = new FormData(field.form).get(field.name).trim();
    const lengths = line.textContent.split(/[\s-]/).map((word) => word.length);
    line.style.setProperty('--longest-word', Math.max(1, ...lengths));
  }
  thanks.querySelector('#finish').onclick = startOver;
});
