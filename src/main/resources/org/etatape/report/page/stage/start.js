// Starts the page that holds only the stage.

mountStage(document.body, JSON.parse(document.getElementById('stage')?.textContent ?? 'null'), { alone: true, address: true });
