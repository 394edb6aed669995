<script>
  let name = $state('');
  let agreed = $state(false);
  let sent = $state(0);
  let rows = $state(Array.from({ length: 60 }, (_, i) => i));

  function send(event) {
    event.preventDefault();
    sent++;
  }
</script>

<screen-space>
  <game-screen name="home">
    <input id="agree" type="checkbox" bind:checked={agreed} />
    <button id="go" data-screen-add="form" onclick={(event) => agreed || event.preventDefault()}>Go</button>
  </game-screen>
  <game-screen name="form">
    <form onsubmit={send}>
      <input id="name" required bind:value={name} />
      <button id="send" data-screen-add="done">Send</button>
    </form>
  </game-screen>
  <game-screen name="done">
    <output>{name} {sent}</output>
    <flick-scroller>
      {#each rows as row (row)}
        <button style="display: block; width: 100%; height: 50px" onclick={() => (rows = rows.filter((other) => other !== row))}>{row}</button>
      {/each}
    </flick-scroller>
  </game-screen>
  <game-screen name="level" gameplay></game-screen>
</screen-space>
