// The dishes that `recipe` draws from.

/**
 * Each paragraph is a dish. Its lines are `name; cuisine; category; minutes to prepare; minutes to cook; calories`, its
 * varieties, its description, its ingredients, and then a step each. `*` stands for the variety, which is
 * `title:ingredient` where the two differ.
 */
export const DISHES = `
* Pizza; Italian; Dinner; 20; 12; 620
mushroom:mushrooms|pepperoni|spinach|ham|artichoke:artichokes
A thin, crisp crust topped with * and melted mozzarella.
pizza dough|tomato sauce|mozzarella|*|olive oil|oregano
Heat the oven to 475°F (245°C).
Stretch the dough into a round and cover it with the tomato sauce.
Scatter over the mozzarella, * and oregano.
Bake for 12 minutes, then drizzle with olive oil.

* Risotto; Italian; Dinner; 10; 30; 480
mushroom:mushrooms|asparagus|shrimp|pea:peas|pumpkin
Creamy, slowly stirred rice with *.
arborio rice|*|onion|vegetable broth|white wine|butter|Parmesan
Soften the onion in half of the butter.
Toast the rice for a minute, then add the wine.
Ladle in the hot broth a little at a time, stirring, for 20 minutes.
Add the * and cook until done.
Beat in the Parmesan and the remaining butter.

Penne with *; Italian; Dinner; 10; 20; 540
sausage|eggplant|zucchini|meatballs|broccoli
Pasta and * in a garlicky tomato sauce.
penne|*|tomatoes|garlic|olive oil|basil|Parmesan
Boil the penne in salted water until just tender.
Brown the * in the olive oil, then add the garlic.
Add the tomatoes and simmer for 12 minutes.
Toss with the penne, basil and Parmesan.

* Frittata; Italian; Breakfast; 10; 15; 290
spinach|leek:leeks|bacon|zucchini|potato:cooked potatoes
A thick, golden omelet filled with *.
eggs|*|milk|Parmesan|olive oil|black pepper
Whisk the eggs with the milk, Parmesan and pepper.
Fry the * in the olive oil in an ovenproof pan.
Pour in the eggs and cook gently until the edges set.
Finish under the broiler and cut into wedges.

* Bruschetta; Italian; Snack; 10; 5; 180
tomato:tomatoes|roasted pepper:roasted peppers|fig:figs|olive:olives
Garlic toasts piled with * and basil.
baguette|*|garlic|basil|olive oil|balsamic vinegar
Chop the * and mix with the basil, oil and vinegar.
Slice and toast the baguette, then rub it with garlic.
Spoon the topping onto the toasts just before serving.

* Tacos; Mexican; Dinner; 15; 15; 430
chicken|beef|shrimp|fish:cod|black bean:black beans
Warm tortillas filled with spiced * and crunchy cabbage.
corn tortillas|*|cumin|chili powder|cabbage|avocado|lime
Season the * with the cumin and chili powder.
Fry over high heat until cooked through.
Shred the cabbage, slice the avocado and warm the tortillas.
Fill the tortillas and finish with a squeeze of lime.

* Quesadillas; Mexican; Lunch; 10; 10; 460
chicken|mushroom:mushrooms|corn|chorizo
Crisp tortillas folded around * and melted cheese.
flour tortillas|*|cheddar|scallions|salsa|sour cream
Cook the * with the scallions.
Spread over half of each tortilla, add the cheddar and fold.
Toast in a dry pan for 2 minutes on each side.
Serve with the salsa and sour cream.

* Curry; Indian; Dinner; 15; 40; 510
chicken|lamb|chickpea:chickpeas|paneer|cauliflower
A mild, fragrant curry of * in tomato and yogurt.
*|onion|garlic|ginger|garam masala|tomatoes|yogurt|basmati rice
Fry the onion until golden, then add the garlic, ginger and garam masala.
Stir in the * and the tomatoes.
Cover and simmer for 30 minutes while you cook the rice.
Take off the heat, stir in the yogurt and serve over the rice.

* Dal; Indian; Lunch; 10; 30; 320
spinach|tomato:tomatoes|coconut:coconut milk|pumpkin
Red lentils simmered with * and warm spices.
red lentils|*|turmeric|cumin|garlic|ghee|cilantro
Rinse the lentils and boil them with the turmeric for 15 minutes.
Add the * and simmer for 10 minutes more.
Sizzle the cumin and garlic in the ghee and pour over the dal.
Top with cilantro.

* Lassi; Indian; Drink; 5; 0; 190
mango|banana:bananas|strawberry:strawberries|peach:peaches
A cool yogurt drink blended with *.
*|yogurt|milk|honey|cardamom
Blend the * with the yogurt and milk until smooth.
Sweeten with honey to taste.
Pour over ice and dust with cardamom.

* Stir-Fry; Chinese; Dinner; 15; 10; 380
beef|chicken|tofu|shrimp|pork
Quickly seared * and vegetables in a ginger sauce.
*|broccoli|bell pepper|garlic|ginger|soy sauce|sesame oil
Cut the broccoli and bell pepper into bite-sized pieces.
Sear the * in a very hot wok and set aside.
Stir-fry the vegetables with the garlic and ginger for 3 minutes.
Toss everything with the soy sauce and sesame oil.

* Fried Rice; Chinese; Lunch; 10; 10; 450
chicken|shrimp|pork|mushroom:mushrooms
Yesterday's rice, fried with * and egg.
cooked rice|*|eggs|peas|scallions|soy sauce
Fry the * in a hot wok until cooked through.
Push to one side and scramble the eggs.
Add the rice and peas, and toss until piping hot.
Season with soy sauce and scatter with scallions.

* Teriyaki; Japanese; Dinner; 10; 15; 470
salmon|chicken|tofu|eggplant
Pan-fried * in a sweet soy glaze.
*|soy sauce|mirin|sugar|rice|sesame seeds
Put the rice on to cook.
Brown the * on both sides.
Add the soy sauce, mirin and sugar, and let them bubble to a glaze.
Serve on the rice, sprinkled with sesame seeds.

* Ramen; Japanese; Dinner; 15; 25; 520
pork|chicken|tofu|mushroom:mushrooms
Noodles and * in a rich miso broth.
ramen noodles|*|vegetable broth|miso|eggs|ginger|scallions
Simmer the broth with the ginger for 15 minutes, then whisk in the miso.
Boil the eggs for 7 minutes and fry the * until browned.
Cook the noodles and divide them between bowls.
Add the broth and top with the *, halved eggs and scallions.

Pad Thai with *; Thai; Dinner; 20; 10; 530
shrimp|chicken|tofu
Sweet and sour rice noodles with * and peanuts.
rice noodles|*|eggs|tamarind paste|fish sauce|bean sprouts|peanuts|lime
Soak the noodles in hot water until they bend.
Stir-fry the *, then scramble in the eggs.
Add the noodles, tamarind paste and fish sauce, and toss well.
Serve with the bean sprouts, peanuts and lime.

Green * Curry; Thai; Dinner; 15; 20; 490
chicken|shrimp|tofu|eggplant
A hot, bright coconut curry with *.
*|green curry paste|coconut milk|green beans|fish sauce|basil|jasmine rice
Fry the curry paste in a little of the coconut milk.
Add the remaining coconut milk, the * and the green beans.
Simmer until cooked through and season with fish sauce.
Stir in the basil and serve with the rice.

* Bibimbap; Korean; Dinner; 25; 20; 560
beef|tofu|mushroom:mushrooms|chicken
A rice bowl with *, vegetables and a fried egg.
rice|*|carrots|spinach|eggs|gochujang|sesame oil
Cook the rice.
Fry the *, carrots and spinach separately in the sesame oil.
Arrange them on the rice and add a fried egg to each bowl.
Stir in gochujang at the table.

* Souvlaki; Greek; Dinner; 30; 12; 440
chicken|pork|lamb|halloumi
Grilled skewers of * with lemon and oregano.
*|lemon|garlic|oregano|olive oil|pita bread|tzatziki
Cube the * and toss with the lemon juice, garlic, oregano and oil.
Marinate for 20 minutes, then thread onto skewers.
Grill, turning often, until charred and cooked through.
Serve in warm pita bread with tzatziki.

* and Feta Salad; Greek; Lunch; 15; 0; 280
tomato:tomatoes|watermelon|chickpea:chickpeas|lentil:cooked lentils
A fresh salad of *, cucumber and salty cheese.
*|feta|cucumber|red onion|olives|olive oil|lemon
Slice the cucumber and red onion thinly.
Combine with the * and olives.
Dress with olive oil and lemon juice, and crumble the feta on top.

* Hummus; Lebanese; Snack; 10; 0; 170
roasted pepper:roasted peppers|beet:cooked beets|avocado|herb:parsley
A smooth chickpea dip with *.
chickpeas|*|tahini|garlic|lemon|olive oil
Blend the chickpeas with the tahini, garlic and lemon juice.
Add the * and blend again, loosening with cold water.
Spread on a plate and drizzle with olive oil.

* Tagine; Moroccan; Dinner; 20; 75; 540
lamb|chicken|beef|chickpea:chickpeas
A slow stew of * with apricots and cinnamon.
*|onion|carrots|dried apricots|cinnamon|cumin|couscous|almonds
Brown the onion with the *, cinnamon and cumin.
Add the carrots, apricots and enough water to cover.
Simmer, covered, for an hour.
Steam the couscous and serve with the stew and toasted almonds.

* Paella; Spanish; Dinner; 20; 40; 570
chicken|seafood:mussels|chorizo|artichoke:artichokes
Saffron rice cooked in one wide pan with *.
paella rice|*|onion|bell pepper|saffron|paprika|vegetable broth|lemon
Soften the onion and bell pepper in a wide pan.
Stir in the rice, paprika and saffron, and pour in the broth.
Add the * and simmer for 20 minutes without stirring.
Rest for 5 minutes and serve with lemon wedges.

* Quiche; French; Lunch; 20; 45; 420
bacon|leek:leeks|spinach|salmon|mushroom:mushrooms
A buttery crust with a soft custard and *.
shortcrust pastry|*|eggs|cream|Gruyère|nutmeg
Line a tart pan with the pastry and bake at 375°F (190°C) for 15 minutes.
Cook the * and spread over the crust with the Gruyère.
Whisk the eggs, cream and nutmeg, and pour them in.
Bake for 30 minutes, until just set.

Cream of * Soup; French; Lunch; 10; 30; 240
tomato:tomatoes|mushroom:mushrooms|carrot:carrots|cauliflower|asparagus
A velvety soup of * and thyme.
*|onion|butter|vegetable broth|cream|thyme
Soften the onion in the butter.
Add the *, thyme and broth, and simmer for 20 minutes.
Blend until smooth, stir in the cream and season to taste.

* Tart; French; Dessert; 25; 35; 340
apple:apples|pear:pears|plum:plums|apricot:apricots
Thinly sliced * baked on flaky pastry.
puff pastry|*|butter|sugar|ground almonds
Heat the oven to 400°F (200°C) and roll out the pastry.
Sprinkle with the almonds and arrange the sliced * on top.
Dot with the butter and dust with the sugar.
Bake for 35 minutes, until deep golden.

* Burgers; American; Dinner; 15; 12; 610
beef:ground beef|turkey:ground turkey|lamb:ground lamb|black bean:mashed black beans
Patties of * in toasted buns.
*|breadcrumbs|eggs|burger buns|cheddar|lettuce|pickles
Mix the * with the breadcrumbs and eggs, and shape into patties.
Fry for 5 minutes on each side, until cooked through.
Melt the cheddar on top and toast the buns.
Assemble with the lettuce and pickles.

* Pancakes; American; Breakfast; 10; 15; 350
blueberry:blueberries|banana:sliced bananas|chocolate chip:chocolate chips|pecan:pecans
A fluffy stack studded with *.
flour|baking powder|eggs|milk|butter|*|maple syrup
Whisk the flour, baking powder, eggs and milk into a thick batter.
Fold in the *.
Fry spoonfuls in butter, turning once bubbles appear.
Serve warm with maple syrup.

* Cookies; American; Dessert; 15; 12; 160
chocolate chip:chocolate chips|walnut:walnuts|raisin:raisins|cranberry:dried cranberries
Chewy cookies full of *.
butter|brown sugar|eggs|flour|baking soda|vanilla|*
Heat the oven to 350°F (175°C).
Cream the butter and sugar, then beat in the eggs and vanilla.
Stir in the flour, baking soda and *.
Bake spoonfuls for 12 minutes and cool on a rack.

* Smoothie; American; Drink; 5; 0; 210
strawberry:strawberries|blueberry:blueberries|pineapple|cherry:pitted cherries
A thick, cold blend of * and banana.
*|bananas|oats|almond milk|honey
Put the *, bananas and oats in a blender.
Add the almond milk and blend until smooth.
Sweeten with honey and serve at once.

* Crumble; British; Dessert; 15; 40; 380
apple:apples|rhubarb|blackberry:blackberries|peach:peaches
Soft baked * under a crunchy oat topping.
*|flour|oats|butter|brown sugar|cinnamon
Heat the oven to 375°F (190°C).
Toss the * with the cinnamon and a little of the sugar in a baking dish.
Rub the butter into the flour, oats and remaining sugar, and scatter on top.
Bake for 40 minutes, until bubbling.`;

/** What a cook may put before any dish's name. */
export const STYLES = ["", "", "", "Classic ", "Homemade ", "Simple ", "Favorite "];

/** Of the ingredients above, those that vegetarians avoid. */
export const NOT_VEGETARIAN =
  /\b(?:bacon|beef|chicken|chorizo|cod|fish|ham|lamb|meatballs|mussels|Parmesan|pepperoni|pork|salmon|sausage|shrimp|turkey)\b/;
