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
`;
