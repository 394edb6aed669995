// A program without a DOM.
import { Dir, Flicker, FrameManager, ManualTimer, Screen, ScreenSpace } from 'screen-space/core';
import { Quaternion, Vector3 } from 'screen-space/math';
import { MessageManager } from 'screen-space/messages';

class Title extends Screen {
  override wake(): void {
    this.closeOnSleep(this.update.connect(({ dt }) => dt.toFixed()));
  }
}

const space = new ScreenSpace(FrameManager.newInstance(undefined, new ManualTimer()));
export const done: boolean = await space.add(new Title(), Dir.RIGHT);
// @ts-expect-error: the core takes screens, not names
await space.add('title', Dir.RIGHT);

export const position: number = new Flicker(0, 0, 100).position;
export const turn: Quaternion = new Quaternion().fromAngleAxis(Math.PI, Vector3.UNIT_Y);
export const text: string = new MessageManager({ locale: 'en', base: 'i18n/' })
  .getBundle('shop')
  .get('m.gems', 3);
