// Serves the shop's data to an example that you start by hand.
import { startDatabase } from '../shop/database.mjs';

const { url } = await startDatabase();
console.log(`export DATABASE_URL=${url}`);
