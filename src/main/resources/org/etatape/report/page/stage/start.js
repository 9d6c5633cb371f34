// Starts the page that holds only the stage.

new StageView(document.body, JSON.parse(document.getElementById('stage')?.textContent ?? 'null'), true);
