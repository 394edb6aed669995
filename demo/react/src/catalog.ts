export const KINDS = ['vase', 'mug', 'bowl', 'jug'] as const;

export const GLAZES = {
  ember: { color: '#c4572f', backdrop: '#f4dccb' },
  moss: { color: '#5d7a54', backdrop: '#dfe6d2' },
  tide: { color: '#33607f', backdrop: '#d6e3e9' },
  honey: { color: '#dba032', backdrop: '#f7e9c4' },
  plum: { color: '#7b4560', backdrop: '#ecdbe0' },
  slate: { color: '#41454b', backdrop: '#e2e0db' },
};

export interface Product {
  id: string;
  name: string;
  kind: (typeof KINDS)[number];
  shape: 'bottle' | 'moon' | 'mug' | 'cup' | 'bowl' | 'jug';
  glaze: keyof typeof GLAZES;
  euros: number;
}

/** The newest comes first. */
export const PRODUCTS: Product[] = [
  { id: 'ember', name: 'Ember', kind: 'vase', shape: 'bottle', glaze: 'ember', euros: 64 },
  { id: 'harbour', name: 'Harbour', kind: 'mug', shape: 'mug', glaze: 'tide', euros: 24 },
  { id: 'meadow', name: 'Meadow', kind: 'bowl', shape: 'bowl', glaze: 'moss', euros: 38 },
  { id: 'harvest', name: 'Harvest', kind: 'jug', shape: 'jug', glaze: 'honey', euros: 52 },
  { id: 'dusk', name: 'Dusk', kind: 'vase', shape: 'moon', glaze: 'plum', euros: 88 },
  { id: 'flint', name: 'Flint', kind: 'mug', shape: 'cup', glaze: 'slate', euros: 19 },
  { id: 'lagoon', name: 'Lagoon', kind: 'jug', shape: 'jug', glaze: 'tide', euros: 56 },
  { id: 'saffron', name: 'Saffron', kind: 'bowl', shape: 'bowl', glaze: 'honey', euros: 34 },
  { id: 'fern', name: 'Fern', kind: 'vase', shape: 'bottle', glaze: 'moss', euros: 58 },
  { id: 'rust', name: 'Rust', kind: 'mug', shape: 'cup', glaze: 'ember', euros: 21 },
  { id: 'damson', name: 'Damson', kind: 'bowl', shape: 'bowl', glaze: 'plum', euros: 42 },
  { id: 'eclipse', name: 'Eclipse', kind: 'vase', shape: 'moon', glaze: 'slate', euros: 96 },
  { id: 'pollen', name: 'Pollen', kind: 'mug', shape: 'mug', glaze: 'honey', euros: 26 },
  { id: 'thyme', name: 'Thyme', kind: 'jug', shape: 'jug', glaze: 'moss', euros: 48 },
];

export const SORTS = ['new', 'cheap', 'dear'] as const;

export function sorted(products: Product[], sort: (typeof SORTS)[number]) {
  const sign = { new: 0, cheap: 1, dear: -1 }[sort];
  return [...products].sort((one, other) => sign * (one.euros - other.euros));
}

export function relatedTo({ id, kind, glaze }: Product) {
  return PRODUCTS.filter((it) => it.id !== id && (it.kind === kind || it.glaze === glaze));
}

export function contentsOf(bag: Record<string, number>) {
  const all = PRODUCTS.map((product) => ({ product, count: bag[product.id] ?? 0 }));
  const lines = all.filter(({ count }) => count > 0);
  const total = lines.reduce((sum, { product, count }) => sum + product.euros * count, 0);
  return { lines, total };
}
