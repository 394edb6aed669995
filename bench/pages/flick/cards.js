// A feed as apps have it: an observer loads each picture as it nears the view, and a `scroll`
// listener moves a progress bar.
const CARDS = 200;
const PICTURES = 20;

const bar = Object.assign(document.createElement('div'), { className: 'progress' });

async function picture(_, index) {
  const canvas = new OffscreenCanvas(720, 320);
  const context = canvas.getContext('2d');
  const gradient = context.createLinearGradient(0, 0, canvas.width, canvas.height);
  gradient.addColorStop(0, `hsl(${index * 18} 70% 60%)`);
  gradient.addColorStop(1, `hsl(${index * 18 + 90} 70% 30%)`);
  context.fillStyle = gradient;
  context.fillRect(0, 0, canvas.width, canvas.height);
  return URL.createObjectURL(await canvas.convertToBlob({ type: 'image/jpeg' }));
}

export function showProgress(share) {
  bar.style.transform = `scaleX(${share})`;
}

export async function showCards(holder) {
  const pictures = await Promise.all(Array.from({ length: PICTURES }, picture));
  const card = (_, index) => `<article class="card">
    <img alt="" data-src="${pictures[index % PICTURES]}" />
    <h3>Trail ${index}</h3>
    <p>A walk of <b>${index + 3} km</b> through woods and fields, with a view at its end.</p>
    <button>Save</button></article>`;
  holder.innerHTML = Array.from({ length: CARDS }, card).join('');

  const load = (entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      target.src = target.dataset.src;
      observer.unobserve(target);
    }
  };
  const observer = new IntersectionObserver(load, { scrollMargin: '200px' });
  for (const image of holder.querySelectorAll('img')) observer.observe(image);

  document.body.append(bar);
  showProgress(0);
  holder.addEventListener('scroll', () => showProgress(holder.scrollTop / holder.scrollHeight));
}
