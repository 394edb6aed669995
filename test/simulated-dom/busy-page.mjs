/** A page with much that could leave a timer, a frame or an observer behind. */
export const BUSY_PAGE = `<screen-space history controls idle-timeout="60s">
  <game-screen name="home">
    <screen-tabs>
      <screen-space name="one">
        <game-screen name="list">
          <flick-scroller axis="x" snap="page" dots loop><p>1</p><p>2</p></flick-scroller>
        </game-screen>
      </screen-space>
      <button slot="bar" data-screen-tab="one">One</button>
    </screen-tabs>
  </game-screen>
  <game-screen name="level" gameplay></game-screen>
  <game-screen name="menu" sheet><input autofocus></game-screen>
</screen-space>`;
