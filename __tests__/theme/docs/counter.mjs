export default {
  render({model, el}) {
    const button = el.appendChild(el.ownerDocument.createElement('button'));
    const show = () => (button.textContent = `Count ${model.get('count')}`);
    button.onclick = () => model.set('count', model.get('count') + 1);
    model.on('change:count', show);
    show();
  },
};
