import type { Product } from '../catalog';
import { Picture } from './pot';
import { Price } from './price';

export function Cards({ products }: { products: Product[] }) {
  return (
    <div className="cards">
      {products.map((product) => (
        <a key={product.id} href={`/product/${product.id}`}>
          <Picture product={product} />
          <b>{product.name}</b>
          <Price euros={product.euros} />
        </a>
      ))}
    </div>
  );
}
