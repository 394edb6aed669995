import type { InjectionKey } from 'vue';
import type { SpaceLink } from '../space-link.js';
import type { Stay } from '../stay.js';

export const SPACE: InjectionKey<SpaceLink> = Symbol('Space');

export const STAY: InjectionKey<Stay> = Symbol('Screen');
