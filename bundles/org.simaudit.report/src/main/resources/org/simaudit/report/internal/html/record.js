for (const form of document.querySelectorAll('.filter')) {
  const [text, verdict, state] = form.elements;
  const variables = [...form.parentNode.querySelectorAll('.variable')];
  const words = new Map();
  const wordsOf = variable => {
    if (!words.has(variable)) {
      const parts = variable.querySelectorAll('header, .words, dd');
      words.set(variable, Array.from(parts, part => part.textContent).join('\n').toLowerCase());
    }
    return words.get(variable);
  };
  const apply = () => {
    const wanted = text.value.trim().toLowerCase();
    let shown = 0;
    let hiddenFailures = 0;
    for (const variable of variables) {
      const kept = variable.classList.contains(verdict.value) && (!wanted || wordsOf(variable).includes(wanted));
      variable.classList.toggle('out', !kept);
      if (kept) shown++;
      else if (variable.classList.contains('fail')) hiddenFailures++;
    }
    for (const fold of form.parentNode.querySelectorAll('.fold')) {
      fold.classList.toggle('out', !fold.querySelector('.variable:not(.out)'));
      if (wanted || verdict.value === 'warned') fold.open = true;
    }
    state.value = `${shown} of ${variables.length} shown` + (hiddenFailures ? `, ${hiddenFailures} failing hidden` : '');
  };
  const filter = () => {
    apply();
    if (form.parentNode.getBoundingClientRect().top < 0) form.parentNode.scrollIntoView();
  };
  form.addEventListener('input', filter);
  form.addEventListener('change', apply);
  form.addEventListener('submit', event => event.preventDefault());
  addEventListener('pageshow', apply);
  // A link to a variable must lead there, whatever the filter hides.
  form.closest('.sheet').addEventListener('click', event => {
    const link = event.target.closest('a');
    const target = link && document.getElementById(link.hash.slice(1));
    if (target && target.classList.contains('out')) {
      form.reset();
      apply();
    }
    for (const fold of target && target.matches('.brief') ? [target.closest('.fold'), target.firstChild] : []) {
      if (fold) fold.open = true;
    }
  });
  form.hidden = false;
}
