import { css } from 'lit';

export const styles = css`
  #view.stage {
    display: block;
    position: absolute;
    top: 0;
    left: 0;
    overflow: clip;
    transform-origin: 0 0;
  }
  @media print {
    #view.stage {
      display: contents;
    }
  }
  .inset {
    position: absolute;
    visibility: hidden;
  }
  .inset.before {
    width: env(safe-area-inset-left, 0);
    height: env(safe-area-inset-top, 0);
  }
  .inset.after {
    width: env(safe-area-inset-right, 0);
    height: env(safe-area-inset-bottom, 0);
  }
`;
