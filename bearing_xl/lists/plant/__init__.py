"""A plant's motor list and stores: from what their cells mean to a greasing route and spares."""
