# An invented project, so that the manual builds without a network.
name: Shop
version: '2.0'
objects:
  py:
    class:
      shop.Basket: {loc: 'api.html#shop.Basket'}
    function:
      shop.checkout: {loc: 'api.html#shop.checkout'}
  std:
    label:
      refunds: {loc: 'guide.html#refunds', text: Giving refunds}
