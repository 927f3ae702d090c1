import { loadTitles } from '../../shared/titles'

export default defineEventHandler(() => loadTitles(useRuntimeConfig().apiUrl))
