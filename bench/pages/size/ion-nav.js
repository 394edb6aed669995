import { defineCustomElement } from '@ionic/core/components/ion-nav.js';

defineCustomElement();
