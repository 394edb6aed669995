import { type Context, createContext } from 'react';
import type { SpaceLink } from '../space-link.js';
import type { Stay } from '../stay.js';

export const SpaceContext: Context<SpaceLink | null> = createContext<SpaceLink | null>(null);

export const StayContext: Context<Stay | null> = createContext<Stay | null>(null);
