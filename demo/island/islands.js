// An island has no template. It binds the markup that the server sent, where it stands.

define('recipe', function (datas, render) {
  const writtenFor = datas.servings;
  datas.scale = (amount) => Math.round((amount * datas.servings * 10) / writtenFor) / 10;
  render(datas.body);
});
