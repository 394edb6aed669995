const PATHS = {
  home: 'M4 11l8-7 8 7v9h-5.5v-6h-5v6H4z',
  shop: 'M9 3h6c-1.5 5 4 6 4 11 0 3-2 6-4 7H9c-2-1-4-4-4-7 0-5 5.5-6 4-11z',
  bag: 'M5 8h14l1 12H4zM9 11V7a3 3 0 0 1 6 0v4',
  account: 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4.5 20c1.5-6 13.5-6 15 0',
  back: 'M15 5l-7 7 7 7',
  next: 'M9 6l6 6-6 6',
  sort: 'M4 7h16M7 12h10M10 17h4',
  check: 'M5 13l5 5 9-11',
};

export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
