import { useSession } from '../session';

export function Price({ euros }: { euros: number }) {
  const { language } = useSession();
  const options = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 } as const;
  return <span className="price">{euros.toLocaleString(language, options)}</span>;
}
