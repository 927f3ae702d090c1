import { configureStore, createSlice, isAnyOf } from '@reduxjs/toolkit'
import { connect, connectToRestResources, restMiddleware } from '@restweave/redux'
import { useDispatch, useSelector } from 'react-redux'
import { filters } from '../../filters.ts'
import { rolledBack } from '../../format.ts'
import * as resources from '../../resources.ts'

export const airports = connect(resources.airports)
export const routes = connect(resources.routes)

// Each step of each request is an action, which the app's own reducers can match.
const writes = [airports.actions.patch, routes.actions.patch, routes.actions.delete]
const failure = createSlice({
  name: 'failure',
  initialState: '',
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addMatcher(isAnyOf(...writes.map(({ pending }) => pending.match)), () => '')
      .addMatcher(isAnyOf(...writes.map(({ failed }) => failed.match)), (_, { error }) => rolledBack(error)),
})

export const store = configureStore({
  reducer: { failure: failure.reducer },
  middleware: (defaults) => defaults().concat(restMiddleware),
  enhancers: (defaults) => defaults().concat(connectToRestResources({ airports, routes, filters })),
})

export const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
export const useAppSelector = useSelector.withTypes<ReturnType<typeof store.getState>>()
